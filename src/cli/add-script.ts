// Adds the search box's script tag to a page on the disk, which another program may be writing at the same time.

import fs from "node:fs";
import { readHtmlPage } from "../html/read-page.ts";
import { Fault } from "../util/faults.ts";
import { hasBoxScript, withTag } from "./box-files.ts";
import { errorCode } from "./command-error.ts";
import { digest } from "./site-record.ts";
import { withTemporaryFile } from "./write-site.ts";

const MAX_ATTEMPTS = 3;

/** What an earlier reading of a page has found. It saves parsing the page again while its digest is the same. */
export interface EarlierReading {
  readonly digest: string;
  readonly scriptOffset: number;
}

/**
 * Inserts `tag` into the page as it is now, and keeps the file's mode, owner and group. Returns false if the page has
 * the script already. If it throws, the page is unchanged.
 */
export function addScript(file: string, tag: string, earlier: EarlierReading): boolean {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const bytes = fs.readFileSync(file);
    const saved = digest(bytes) === earlier.digest ? null : readHtmlPage(bytes, file);
    if (saved && hasBoxScript(saved)) return false;
    if (replaceIfUnchanged(file, bytes, withTag(bytes, (saved ?? earlier).scriptOffset, tag))) return true;
  }
  throw new Fault("another program keeps changing it");
}

function replaceIfUnchanged(file: string, before: Buffer, after: Buffer): boolean {
  return withTemporaryFile(file, after, (temporary) => {
    const { mode, uid, gid } = fs.statSync(file);
    const hasOwner = giveOwner(temporary, uid, gid);
    fs.chmodSync(temporary, mode);
    if (!fs.readFileSync(file).equals(before)) return false;
    if (hasOwner) fs.renameSync(temporary, file);
    else {
      // Only writing in place keeps another user's page theirs. Removing the copy frees the room that this needs.
      fs.rmSync(temporary);
      fs.writeFileSync(file, after, { flag: "r+" });
    }
    return true;
  });
}

/** Returns false if this user may not give a file to that owner or group. */
function giveOwner(file: string, uid: number, gid: number): boolean {
  const own = fs.statSync(file);
  try {
    if (own.uid !== uid || own.gid !== gid) fs.chownSync(file, uid, gid);
    return true;
  } catch (error) {
    if (errorCode(error) === "EPERM" || errorCode(error) === "EINVAL") return false;
    throw error;
  }
}
