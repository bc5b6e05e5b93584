package org.analab.dsl.shell;

import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.analab.core.AnalabException;
import org.analab.core.Text;
import org.analab.dsl.language.Scope;
import org.analab.dsl.session.Folders;
import org.analab.dsl.session.Session;

/** The commands that fingers bring from other shells. A variable or a function of the same name comes first. */
record SystemCommands(Session session, Evaluator evaluator) {
    static final List<String> NAMES = List.of("cd", "clear", "ls", "pwd");

    private static final Pattern LINE =
            Pattern.compile("([:%]?)(cd|clear|ls|pwd)(?:\\s+-[a-z]+)?(?:\\s+('.*'|\".*\"|[^\\s=(]\\S*))?");
    private static final int USUAL_COLUMNS = 80;

    static boolean looksLikeOne(String input) {
        return LINE.matcher(input.strip()).matches();
    }

    static boolean isOne(String input, Scope scope) {
        Matcher line = LINE.matcher(input.strip());
        return line.matches()
                && !(line.group(1).isEmpty()
                        && (scope.hasVariable(line.group(2))
                                || scope.functions().contains(line.group(2))));
    }

    void run(String input) {
        Matcher line = LINE.matcher(input.strip());
        if (!line.matches()) {
            throw new IllegalArgumentException(input);
        }
        String name = line.group(3) == null ? "" : line.group(3).replaceAll("^(['\"])(.*)\\1$", "$2");
        switch (line.group(2)) {
            case "ls" -> list(name.isEmpty() ? "." : name);
            case "cd" -> change(name.isEmpty() ? "~" : name);
            case "pwd" -> printFolder();
            default -> session.getConsole().clear();
        }
    }

    private Path path(String name) {
        return session.output(name.equals("~") ? "~/" : name).normalize();
    }

    private void printFolder() {
        session.getOut().println(Text.safe(session.folders().working().toString()));
    }

    private void change(String name) {
        Path folder = path(name);
        if (!Files.isDirectory(folder)) {
            throw new AnalabException("There is no folder " + Text.quote(name) + ".", "ls shows what is here.");
        }
        session.moveTo(folder);
        evaluator.keepFilesFound();
        printFolder();
    }

    /** A folder, or the files that fit a name such as {@code data/*.csv}. */
    private void list(String name) {
        int slash = name.lastIndexOf('/') + 1;
        boolean whole = !name.contains("*") && Files.isDirectory(path(name));
        Path folder = path(whole ? name : name.substring(0, slash) + ".");
        String pattern = whole ? "*" : name.substring(slash);
        PathMatcher fits = matcher(pattern);
        List<String> names = Folders.names(folder).stream()
                .filter(each -> fits.matches(Path.of(each)) && (pattern.startsWith(".") || !each.startsWith(".")))
                .map(each -> Text.safe(each) + (Files.isDirectory(folder.resolve(each)) ? "/" : ""))
                .toList();
        if (names.isEmpty() && !whole) {
            throw new AnalabException("There is no file " + Text.quote(name) + ".", "ls shows what is here.");
        }
        printInColumns(names);
    }

    private static PathMatcher matcher(String pattern) {
        try {
            return FileSystems.getDefault().getPathMatcher("glob:" + pattern);
        } catch (PatternSyntaxException e) {
            return file -> file.toString().equals(pattern);
        }
    }

    private void printInColumns(List<String> names) {
        int room = session.getConsole().columns() > 0 ? session.getConsole().columns() : USUAL_COLUMNS;
        int width = 2 + names.stream().mapToInt(String::length).max().orElse(0);
        int across = Math.max(1, room / width);
        int rows = (names.size() + across - 1) / across;
        for (int row = 0; row < rows; row++) {
            StringBuilder line = new StringBuilder();
            for (int i = row; i < names.size(); i += rows) {
                line.append(names.get(i)).append(" ".repeat(width - names.get(i).length()));
            }
            session.getOut().println(line.toString().stripTrailing());
        }
    }
}
