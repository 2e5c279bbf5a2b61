/** An HTTP request, as an adapter hands it over. */
export interface HttpRequest {
  readonly method: string;
  /** The request target or an absolute URL. An origin in it is ignored. */
  readonly url: string;
  /** Takes a lower-case name. */
  readonly header: (name: string) => string | undefined;
}
