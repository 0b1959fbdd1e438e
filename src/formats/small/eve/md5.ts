// A file of its own, so that the hash library loads only for a file that uses Hash.MD5.
import { md5 } from '@noble/hashes/legacy';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils';

export function md5Hex(text: string): string {
  return bytesToHex(md5(utf8ToBytes(text)));
}
