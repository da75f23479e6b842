package dev.commonground.read.dmn;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.Folder;
import dev.commonground.read.InputFile;
import dev.commonground.text.Names;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the models that one imports: at their location if that is a path in the policy directory, and else by namespace in the same folder. */
final class Imports {
    private final List<InputFile> used;
    private final Map<String, Optional<ItemDefinitions>> byPath = new HashMap<>();

    Imports(List<InputFile> used) {
        this.used = used;
    }

    @Nullable
    ItemDefinitions find(InputFile from, Element imported) {
        String own = from.source().path();
        String located = Folder.resolve(own, imported.get("locationURI").replace("%20", " "));
        ItemDefinitions found = Stream.concat(Stream.ofNullable(located), from.folder().list(Folder.of(own)).stream())
                .filter(path -> Names.fold(path).endsWith(".dmn") && !path.equals(own))
                .flatMap(path -> byPath.computeIfAbsent(path, unused -> read(from.folder(), path)).stream())
                .filter(model -> model.namespace().equals(imported.get("namespace")))
                .findFirst()
                .orElse(null);
        if (found != null && !used.contains(found.file())) {
            used.add(found.file());
        }
        return found;
    }

    /** Reads another model in the folder. Its errors matter only if a type is then missing, which is reported at the cell that needs the type. */
    private Optional<ItemDefinitions> read(Folder folder, String path) {
        try {
            InputFile file = folder.open(path);
            Element root = ModelXml.read(file, new FileProblems(file.source()));
            List<Element> types = root.children().stream()
                    .filter(child ->
                            child.tag().equals("itemDefinition") || child.tag().equals("import"))
                    .toList();
            return Optional.of(new ItemDefinitions(
                    file, new Element(root.tag(), root.attributes(), root.prefixes(), types, "", 1, 1), this));
        } catch (IOException | AlreadyReported unreadable) {
            return Optional.empty();
        }
    }
}
