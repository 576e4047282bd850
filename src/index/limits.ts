export const MAX_DOCUMENT_BYTES = 32 * 1024 ** 2;

export const MAX_LIBRARY_BYTES = 1024 ** 3;
export const MAX_LIBRARY_DOCUMENTS = 200_000;
/** Images and included files count towards the library's size, but may not crowd out later documents. */
export const MAX_ASSET_BYTES = MAX_LIBRARY_BYTES / 2;
