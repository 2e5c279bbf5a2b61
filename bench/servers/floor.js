export const location = /^\/consent\/0b0e7a52/;

export const createHandler = () => (_, res) => {
  res
    .writeHead(302, { location: '/consent/0b0e7a52-6c3d-4d5e-9f10-112233445566', 'content-length': '0' })
    .end();
};
