-- Schema version 1, from pg_dump --inserts, less its comments and session settings. Never edit.
-- version-1.json holds the test codes and secrets behind its hashes.
CREATE TABLE public.grantline_clients (
    id text NOT NULL,
    expires_at timestamp with time zone,
    record text NOT NULL
);
CREATE TABLE public.grantline_requests (
    id text NOT NULL,
    revision integer NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    record text NOT NULL
);
CREATE TABLE public.grantline_schema (
    version integer NOT NULL
);
INSERT INTO public.grantline_clients VALUES ('0af6267c-4adc-4662-84f8-6eea45f3192c', '2026-12-22 05:25:51.538+00', '{"client_id":"0af6267c-4adc-4662-84f8-6eea45f3192c","redirect_uris":["https://app.example/callback"],"grant_types":["authorization_code"],"scopes_allowed":["emails:send","full_access"],"verified":false,"expiresAt":1797917151538}');
INSERT INTO public.grantline_clients VALUES ('3edce2a0-30e9-4cd6-a0cd-dbf074d3e966', NULL, '{"client_id":"3edce2a0-30e9-4cd6-a0cd-dbf074d3e966","redirect_uris":["https://app.example/callback"],"grant_types":["authorization_code"],"scopes_allowed":["emails:send","full_access"],"client_name":"\u041f\u043e\u0447\u0442\u0430 \ud83d\udce7","verified":false,"client_secret_hash":"bbfd609102aaefa424b22c7359e62742a638aef144f1345b131a1d6a050a3e87"}');
INSERT INTO public.grantline_requests VALUES ('26d7a305-6a1d-40be-a431-4b82ee92f8f1', 0, '2026-12-21 05:35:51.452+00', '{"id":"26d7a305-6a1d-40be-a431-4b82ee92f8f1","clientId":"app","redirectUri":"https://app.example/callback","scopes":["emails:send"],"codeChallenge":"E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM","encodedState":"%FF%00","revision":0,"expiresAt":1797831351452,"answerBy":1797831351452,"secret":"cc46a9ba-285c-4e29-9d50-db529e2d2309"}');
INSERT INTO public.grantline_requests VALUES ('7bb2ab7c-b6b2-4176-afaf-09eba13973f0', 1, '2026-12-21 05:35:51.477+00', '{"id":"7bb2ab7c-b6b2-4176-afaf-09eba13973f0","clientId":"app","redirectUri":"https://app.example/callback","scopes":["emails:send"],"codeChallenge":"E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM","encodedState":"xyz","revision":1,"expiresAt":1797831351477,"answerBy":1797831351477,"secret":"910eac31-b2f0-478a-9a48-c624a75d939b","answer":{"kind":"denied","subject":"u1","clicks":1}}');
INSERT INTO public.grantline_requests VALUES ('45ef3e37-dca7-4640-ae47-e3630d5ed27a', 1, '2026-12-21 05:35:51.507+00', '{"id":"45ef3e37-dca7-4640-ae47-e3630d5ed27a","clientId":"app","redirectUri":"https://app.example/callback","scopes":["emails:send"],"codeChallenge":"E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM","encodedState":"xyz","revision":1,"expiresAt":1797831351507,"answerBy":1797831351498,"secret":"494d0c8d-7e38-49f4-ab71-e5583d219f2e","answer":{"kind":"approved","subject":"u1","scopes":["emails:send"],"codes":[{"hash":"nkVx1g2jTyu7YEgZEDMaylk40l54JBgUUg38OMSa0k0","expiresAt":1797831351507}]}}');
INSERT INTO public.grantline_requests VALUES ('f4d1200a-7c1c-4a5e-b4f2-bb03fc97b3c9', 3, '2026-12-21 05:35:51.53+00', '{"id":"f4d1200a-7c1c-4a5e-b4f2-bb03fc97b3c9","clientId":"app","redirectUri":"https://app.example/callback","scopes":["emails:send"],"codeChallenge":"E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM","encodedState":"xyz","revision":3,"expiresAt":1797831351530,"answerBy":1797831351510,"secret":"3d65d424-904a-4a49-853c-a2449b37a8ff","answer":{"kind":"approved","subject":"u1","scopes":["emails:send"],"codes":[{"hash":"nCqCOglX-5jmwzIe-041m3WKUhFPwr_6prCcmc_pg_s","expiresAt":1797831351523}]},"redemption":{"codeHash":"nCqCOglX-5jmwzIe-041m3WKUhFPwr_6prCcmc_pg_s","phase":"settled"}}');
INSERT INTO public.grantline_requests VALUES ('c3c9a3cb-9f7b-45dc-90e0-9fe54e92f720', 3, '2026-12-21 05:35:51.569+00', '{"id":"c3c9a3cb-9f7b-45dc-90e0-9fe54e92f720","clientId":"3edce2a0-30e9-4cd6-a0cd-dbf074d3e966","redirectUri":"https://app.example/callback","scopes":["emails:send"],"codeChallenge":"E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM","encodedState":"xyz","revision":3,"expiresAt":1797831351569,"answerBy":1797831351551,"secret":"420b0e1e-e654-4eb2-856d-fd64c8196d58","answer":{"kind":"approved","subject":"u1","scopes":["emails:send"],"codes":[{"hash":"n90wZjyS9AoR1QnkiSJgPbp1rkNrtfywwoiZ04kCAlg","expiresAt":1797831351563}]},"redemption":{"codeHash":"n90wZjyS9AoR1QnkiSJgPbp1rkNrtfywwoiZ04kCAlg","phase":"settled"}}');
INSERT INTO public.grantline_requests VALUES ('a07b9347-ad4b-47b2-beaf-f94181174c63', 2, '2026-12-21 05:35:51.596+00', '{"id":"a07b9347-ad4b-47b2-beaf-f94181174c63","clientId":"app","redirectUri":"https://app.example/callback","scopes":["emails:send"],"codeChallenge":"E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM","encodedState":"xyz","revision":2,"expiresAt":1797831351596,"answerBy":1797831351575,"secret":"4a5af55c-532b-40e5-a083-dfa0e4015dac","answer":{"kind":"approved","subject":"u1","scopes":["emails:send"],"codes":[{"hash":"ByuBgQSXdhMBp4DXayc5uY0lF9xj66w1-copnrzDYFI","expiresAt":1797831351591}]},"redemption":{"codeHash":"ByuBgQSXdhMBp4DXayc5uY0lF9xj66w1-copnrzDYFI","phase":"issuing"}}');
INSERT INTO public.grantline_schema VALUES (1);
ALTER TABLE ONLY public.grantline_clients
    ADD CONSTRAINT grantline_clients_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.grantline_requests
    ADD CONSTRAINT grantline_requests_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.grantline_schema
    ADD CONSTRAINT grantline_schema_pkey PRIMARY KEY (version);
CREATE INDEX grantline_clients_expiry ON public.grantline_clients USING btree (expires_at) WHERE (expires_at IS NOT NULL);
CREATE INDEX grantline_requests_expiry ON public.grantline_requests USING btree (expires_at);
