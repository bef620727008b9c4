import { strToU8, zipSync } from 'fflate';
import { escaped } from '../../base/html.ts';
import { hash } from '../hash.ts';

/** The schema allows a title no more characters than this. */
const LONGEST_TITLE = 200;

/** A SCORM 1.2 package, as a zip, that holds one page. */
export function scormPackage(title: string, page: string): Uint8Array<ArrayBuffer> {
	const files = { 'imsmanifest.xml': strToU8(manifestFor(title)), 'index.html': strToU8(page) };
	return new Uint8Array(zipSync(files));
}

function manifestFor(whole: string): string {
	// XML cannot hold control characters, even escaped.
	const legal = whole.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
	const title = escaped([...legal].slice(0, LONGEST_TITLE).join(''));
	return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="pathstep-${hash(whole).toString(36)}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${title}</title>
      <item identifier="lesson" identifierref="page">
        <title>${title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
`;
}
