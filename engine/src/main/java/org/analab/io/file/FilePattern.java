package org.analab.io.file;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.analab.core.AnalabException;
import org.analab.core.FileSet;
import org.analab.core.Lazy;
import org.analab.core.Text;

/**
 * The name of many files. {@code *} is any part of a name, {@code ?} one character, {@code **} any folders, and
 * {@code {yyyyMMdd}} a date. The JDK's globs take braces for choices, and cannot give the date back.
 */
public final class FilePattern implements FileSet {
    private static final Pattern PIECE = Pattern.compile("\\*\\*/|\\*+|\\?|\\{([^{}]*)}");
    private static final Pattern DATE_FIELD = Pattern.compile("yyyy|MM|dd|DDD|HH|mm|ss|[-_./:TZ ]");

    private final String text;
    private final Path folder;
    /** What follows the folder. */
    private final String rest;

    private final List<String> dateFields = new ArrayList<>();
    private final Pattern names;
    private final Lazy<Map<Path, String>> files = new Lazy<>(this::list);

    /** The function finds the folder in which the pattern starts, given its name, which may be empty. */
    public FilePattern(String text, Function<String, Path> folders) {
        this.text = text;
        String plain = text.replace(File.separatorChar, '/');
        Matcher first = PIECE.matcher(plain);
        int start = plain.lastIndexOf('/', first.find() ? first.start() : plain.length()) + 1;
        folder = folders.apply(plain.substring(0, start)).toAbsolutePath().normalize();
        rest = plain.substring(start);
        names = Pattern.compile(spelt(Pattern::quote, this::wildcard, this::digits));
        if (dateFields.contains("mm") && !dateFields.contains("HH")) {
            throw new AnalabException(
                    "In " + Text.quote(text) + ", mm is the minute, and there is no hour.", "Write MM for the month.");
        }
    }

    /** One file, whatever characters its name has. */
    public static FileSet of(Path file, String name) {
        Path whole = file.toAbsolutePath().normalize();
        return new FileSet() {
            @Override
            public Map<Path, String> files() {
                return Map.of(whole, Text.safe(name));
            }

            @Override
            public boolean fits(Path other) {
                return whole.equals(other);
            }

            @Override
            public Optional<LocalDateTime> dateOf(Path any) {
                return Optional.empty();
            }

            @Override
            public String toString() {
                return Text.safe(name);
            }
        };
    }

    /** Whether the name has a wildcard, or a date in braces. */
    public static boolean isPattern(String name) {
        return PIECE.matcher(name).find();
    }

    /** The rest of the pattern, with its plain text, its wildcards and the fields of its dates each replaced. */
    private String spelt(UnaryOperator<String> plain, UnaryOperator<String> wildcard, UnaryOperator<String> field) {
        StringBuilder spelt = new StringBuilder();
        int at = 0;
        for (Matcher piece = PIECE.matcher(rest); piece.find(); at = piece.end()) {
            spelt.append(plain.apply(rest.substring(at, piece.start())));
            if (piece.group(1) == null) {
                spelt.append(wildcard.apply(piece.group()));
                continue;
            }
            if (piece.group(1).isEmpty()
                    || !DATE_FIELD.matcher(piece.group(1)).replaceAll("").isEmpty()) {
                throw new AnalabException(
                        "In " + Text.quote(text) + ", " + Text.safe(piece.group()) + " is no date.",
                        "Write it like {yyyyMMdd}, from yyyy, MM, dd, DDD (the day of the year), HH, mm and ss.");
            }
            DATE_FIELD
                    .matcher(piece.group(1))
                    .results()
                    .forEach(found -> spelt.append((found.group().length() == 1 ? plain : field).apply(found.group())));
        }
        return spelt.append(plain.apply(rest.substring(at))).toString();
    }

    private String wildcard(String piece) {
        return piece.equals("?") ? "[^/]" : piece.equals("**/") ? "(?:.*/)?" : piece.equals("*") ? "[^/]*" : ".*";
    }

    private String digits(String field) {
        dateFields.add(field);
        return "(\\d{" + field.length() + "})";
    }

    /** The folder that holds all the files, or their folders. */
    public Path folder() {
        return folder;
    }

    /** The files that fitted when it was first asked, in order, each with its {@link #nameOf}. */
    @Override
    public Map<Path, String> files() {
        return files.get();
    }

    private Map<Path, String> list() {
        int depth = rest.contains("**") ? Integer.MAX_VALUE : rest.split("/", -1).length;
        if (!Files.isDirectory(folder)) {
            return Map.of();
        }
        try (Stream<Path> all = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            Map<Path, String> found = new TreeMap<>();
            all.filter(file -> fits(file) && !Files.isDirectory(file)).forEach(file -> found.put(file, nameOf(file)));
            return Collections.unmodifiableMap(found);
        } catch (IOException | UncheckedIOException e) {
            throw new AnalabException(
                    "Cannot list the files of " + Text.quote(text) + ".",
                    "Check the permissions of the folders, and that no link leads in a circle.",
                    e);
        }
    }

    /** A hidden file fits only a pattern that spells its dot. */
    @Override
    public boolean fits(Path file) {
        String name = inFolder(file);
        return file.startsWith(folder)
                && (("/" + rest).contains("/.") || !("/" + name).contains("/."))
                && names.matcher(name).matches();
    }

    private String inFolder(Path file) {
        return file.startsWith(folder) ? folder.relativize(file).toString().replace(File.separatorChar, '/') : "";
    }

    /** One of the files, as the script would name it. */
    public String nameOf(Path file) {
        return Text.safe(text.substring(0, text.length() - rest.length()) + inFolder(file));
    }

    /** The date in a file's name, if the pattern has one with a year. What it leaves out is the first of its kind. */
    @Override
    public Optional<LocalDateTime> dateOf(Path file) {
        Matcher name = names.matcher(inFolder(file));
        if (!dateFields.contains("yyyy") || !name.matches()) {
            return Optional.empty();
        }
        Map<String, Integer> found = new HashMap<>(Map.of("MM", 1, "dd", 1));
        for (int field = 0; field < dateFields.size(); field++) {
            found.put(dateFields.get(field), Integer.valueOf(name.group(field + 1)));
        }
        ToIntFunction<String> number = field -> found.getOrDefault(field, 0);
        try {
            LocalDate day = found.containsKey("DDD")
                    ? LocalDate.ofYearDay(number.applyAsInt("yyyy"), number.applyAsInt("DDD"))
                    : LocalDate.of(number.applyAsInt("yyyy"), number.applyAsInt("MM"), number.applyAsInt("dd"));
            return Optional.of(day.atTime(number.applyAsInt("HH"), number.applyAsInt("mm"), number.applyAsInt("ss")));
        } catch (DateTimeException e) {
            throw new AnalabException(
                    "The name " + nameOf(file) + " contains no valid date.",
                    "Rename the file, or correct the pattern " + Text.quote(text) + ".",
                    e);
        }
    }

    /** The file of a time, in UTC. It is an error if the pattern has a wildcard. */
    public Path at(Instant time) {
        LocalDateTime date = LocalDateTime.ofInstant(time, ZoneOffset.UTC);
        UnaryOperator<String> refusal = wildcard -> {
            throw new AnalabException(
                    "A file to write cannot have " + wildcard + " in its name " + Text.quote(text) + ".",
                    "Put the date in braces, like 'out/T-{yyyyMM}.nc'.");
        };
        return folder.resolve(spelt(UnaryOperator.identity(), refusal, field -> padded(date, field)))
                .normalize();
    }

    private static String padded(LocalDateTime date, String field) {
        String digits = Integer.toString(
                switch (field) {
                    case "yyyy" -> date.getYear();
                    case "MM" -> date.getMonthValue();
                    case "dd" -> date.getDayOfMonth();
                    case "DDD" -> date.getDayOfYear();
                    case "HH" -> date.getHour();
                    case "mm" -> date.getMinute();
                    default -> date.getSecond();
                });
        return "0".repeat(Math.max(0, field.length() - digits.length())) + digits;
    }

    @Override
    public String toString() {
        return Text.safe(text);
    }
}
