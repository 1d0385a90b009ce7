// A SCORM 1.2 content package with one page.
import { strToU8, zipSync } from 'fflate';
import { escapedXml } from '../charts/svg.js';

/** The schema's limit. */
const LONGEST_TITLE = 200;

const manifestFor = (title: string): string => `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="demography-elements" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${title}</title>
      <item identifier="figure" identifierref="page" isvisible="true">
        <title>${title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
      <file href="THIRD-PARTY-NOTICES.txt"/>
    </resource>
  </resources>
</manifest>
`;

/** @param page It holds `scorm.js`, and needs no other file. */
export function scormPackage(title: string, page: string, notices: string): Uint8Array<ArrayBuffer> {
  const manifest = manifestFor(escapedXml([...title].slice(0, LONGEST_TITLE).join('')));
  return zipSync({
    'imsmanifest.xml': strToU8(manifest),
    'index.html': strToU8(page),
    'THIRD-PARTY-NOTICES.txt': strToU8(notices),
  }) as Uint8Array<ArrayBuffer>;
}
