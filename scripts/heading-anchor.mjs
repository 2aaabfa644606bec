/** A heading's anchor as GitHub makes it, so that one link works in the repository and on the site. */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/\]\(.*?\)|[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')
