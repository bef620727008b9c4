export const prerender = true;

/** Each page is a folder's index.html, which every static host knows how to serve. */
export const trailingSlash = 'always';
