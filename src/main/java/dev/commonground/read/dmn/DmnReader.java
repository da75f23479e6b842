package dev.commonground.read.dmn;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.InputFile;
import dev.commonground.read.table.TableReader;
import dev.commonground.source.WrittenTable;
import java.io.IOException;
import java.util.List;

/** The decision tables of DMN 1.1 to 1.5, wherever they stand in a model. */
public final class DmnReader extends TableReader {
    public DmnReader() {
        super(".dmn");
    }

    @Override
    protected String library() {
        return "the JDK's module java.xml";
    }

    @Override
    protected List<WrittenTable> tables(InputFile file, FileProblems problems, List<InputFile> used)
            throws IOException {
        refuseKeys(file.entry(), problems, "a DMN model, which says that itself", "sheet", "then", "wins");
        Element root = ModelXml.read(file, problems);
        Imports imports = new Imports(used);
        // They belong to the model, even if no table needs a type of theirs.
        root.all("import").forEach(imported -> imports.find(file, imported));
        return new Model(file, root, new ItemDefinitions(file, root, imports), problems).tables();
    }
}
