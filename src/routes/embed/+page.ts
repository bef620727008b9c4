// A sandboxed frame may not import modules, so this page runs on the element's classic script.
export const csr = false;
