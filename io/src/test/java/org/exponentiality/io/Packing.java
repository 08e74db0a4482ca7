package org.exponentiality.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.exponentiality.io.Inputs.lines;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes gzip streams and workbooks. */
final class Packing {
    /** Style 1 is a date, 2 a timestamp, 3 a duration, and 4 a number whose format has letters in it. */
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd\\ hh:mm"/>\
            <numFmt numFmtId="165" formatCode="[Red]0.0&quot; days&quot;"/></numFmts><cellXfs><xf numFmtId="0"/>\
            <xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="46"/><xf numFmtId="165"/></cellXfs></styleSheet>""";

    private Packing() {}

    static byte[] gzip(byte[] content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream packed = new GZIPOutputStream(bytes)) {
            packed.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Returns a workbook of sheets S1, S2, ..., each given as CSV in which "45000~1" is a number in style 1. */
    static byte[] workbook(String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            names.append("<sheet name='S%d' sheetId='%d' r:id='r%d'/>".formatted(i, i, i));
            links.append("<Relationship Id='r%d' Target='worksheets/sheet%d.xml'/>".formatted(i, i));
            parts.put("xl/worksheets/sheet" + i + ".xml", sheet(sheets[i - 1]));
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/styles.xml'"
                        + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
        parts.put("xl/styles.xml", STYLES);
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                        + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String sheet(String csv) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        List<String> lines = csv.lines().toList();
        for (int line = 1; line <= lines.size(); line++) {
            xml.append("<row r='").append(line).append("'>");
            char column = 'A';
            for (String cell : Splitter.on(',').split(lines.get(line - 1))) {
                String start = "<c r='" + column++ + line + "'";
                List<String> styled = Splitter.on('~').splitToList(cell + "~0");
                if (Doubles.tryParse(styled.get(0)) != null) {
                    xml.append(start + " s='" + styled.get(1) + "'><v>" + styled.get(0) + "</v></c>");
                } else if (cell.startsWith("=")) {
                    xml.append(start + "><f>" + cell.substring(1) + "</f></c>");
                } else if (!cell.isEmpty()) {
                    xml.append(start + " t='inlineStr'><is><t>" + cell.replace("<", "&lt;") + "</t></is></c>");
                }
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }
}
