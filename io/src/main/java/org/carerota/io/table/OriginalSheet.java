package org.carerota.io.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellAddress;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Changes cells in one sheet of a workbook. Their styles stay, and so do all other parts of the archive. */
final class OriginalSheet implements Original {
    private final String fileName;
    private final byte[] zipped;
    private final String part;

    /** @param part the name of the sheet's file in the archive */
    OriginalSheet(String fileName, byte[] zipped, String part) {
        this.fileName = fileName;
        this.zipped = zipped;
        this.part = part;
    }

    @Override
    public String fileName() {
        return fileName;
    }

    @Override
    @SuppressWarnings("deprecation") // Its replacement is newer than the library that Spark 3.5 brings.
    public byte[] with(Map<Cell, Rewrite> changes) throws IOException {
        if (changes.isEmpty()) {
            return zipped.clone();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(new SeekableInMemoryByteChannel(zipped));
                ZipOutputStream copy = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                ZipEntry same = new ZipEntry(entry.getName());
                same.setTime(entry.getTime());
                copy.putNextEntry(same);
                try (InputStream content = zip.getInputStream(entry)) {
                    if (entry.getName().endsWith("/" + part)) {
                        rewrite(content, changes, copy);
                    } else {
                        content.transferTo(copy);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    private static void rewrite(InputStream xml, Map<Cell, Rewrite> changes, OutputStream out) throws IOException {
        try {
            DocumentBuilderFactory parser = DocumentBuilderFactory.newDefaultNSInstance();
            parser.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            Document sheet = parser.newDocumentBuilder().parse(xml);
            Map<Integer, Element> rows = new HashMap<>();
            int number = 0;
            for (Element row :
                    children(children(sheet.getDocumentElement(), "sheetData").get(0), "row")) {
                number = row.hasAttribute("r") ? Integer.parseInt(row.getAttribute("r")) : number + 1;
                rows.put(number, row);
            }
            changes.forEach((cell, change) -> write(find(Objects.requireNonNull(rows.get(cell.row())), cell), change));
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(sheet), new StreamResult(out));
        } catch (ParserConfigurationException | SAXException | TransformerException malformed) {
            throw new IOException(malformed.getMessage(), malformed);
        }
    }

    /** An empty cell may have no element yet. */
    private static Element find(Element row, Cell cell) {
        int column = -1;
        Element next = null;
        for (Element each : children(row, "c")) {
            column = each.hasAttribute("r") ? new CellAddress(each.getAttribute("r")).getColumn() : column + 1;
            if (column == cell.column()) {
                return each;
            }
            next = next == null && column > cell.column() ? each : next;
        }
        Element added = add(row, "c");
        added.setAttribute("r", new CellAddress(cell.row() - 1, cell.column()).toString());
        row.insertBefore(added, next);
        return added;
    }

    /** A formula stays, with the new value as its saved result: the workbook's other parts refer to it. */
    private static void write(Element cell, Rewrite change) {
        List<Element> values = children(cell, "v");
        if (!values.isEmpty() && List.of("", "n").contains(cell.getAttribute("t"))) {
            if (change.text().matches("(0|[1-9]\\d{0,14})(\\.\\d+)?")
                    || (change.laterBy() != 0 && change.text().matches("[\\d.]+"))) {
                values.get(0).setTextContent(new BigDecimal(change.text()).toPlainString());
                return;
            }
            if (change.laterBy() != 0) {
                double days = Double.parseDouble(values.get(0).getTextContent());
                long minutes = Math.round(days * Times.DAY) + change.laterBy();
                values.get(0)
                        .setTextContent(
                                "" + (double) (days <= 1 ? Math.floorMod(minutes, Times.DAY) : minutes) / Times.DAY);
                return;
            }
        }
        values.forEach(cell::removeChild);
        children(cell, "is").forEach(cell::removeChild);
        boolean isFormula = !children(cell, "f").isEmpty();
        cell.setAttribute("t", isFormula ? "str" : "inlineStr");
        (isFormula ? add(cell, "v") : add(add(cell, "is"), "t")).setTextContent(change.text());
    }

    private static Element add(Element parent, String name) {
        String prefix = parent.getPrefix() == null ? "" : parent.getPrefix() + ":";
        return (Element)
                parent.appendChild(parent.getOwnerDocument().createElementNS(parent.getNamespaceURI(), prefix + name));
    }

    private static List<Element> children(Element parent, String name) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && name.equals(child.getLocalName())) {
                children.add(child);
            }
        }
        return children;
    }
}
