package org.vaclab.processes.checker;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Spelling;

/**
 * Text with <code>${…}</code> in it, held to the part of the engine's expression language that cannot run code:
 * variables, literals, operators, and one column of a table's result.
 */
final class Expression {
    private static final int LONGEST = 500;
    private static final Pattern TOKEN =
            Pattern.compile("\\s*('[^'\\\\]*'|\"[^\"\\\\]*\"|\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?"
                    + "|[A-Za-z_]\\w*|==|!=|<=|>=|&&|\\|\\||[-+*/%<>!?:().}])");
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w{0,63}");
    private static final Set<String> LITERALS = Set.of("true", "false", "null");
    private static final Set<String> UNARY = Set.of("!", "not", "-", "empty");
    private static final Set<String> LOGICAL = Set.of("&&", "and", "||", "or", "==", "eq", "!=", "ne");
    private static final Set<String> NUMERIC =
            Set.of("<", "lt", ">", "gt", "<=", "le", ">=", "ge", "+", "-", "*", "/", "div", "%", "mod");

    /** Names under which the engine offers its own objects. */
    private static final Set<String> RESERVED = Set.of(
            "execution",
            "task",
            "externalTask",
            "caseExecution",
            "authenticatedUserId",
            "variableScope",
            "variableContext",
            "decisionResult",
            "class",
            "instanceof");

    private final String text;
    private final Set<String> variables = new LinkedHashSet<>();
    private final Set<String> numbers = new LinkedHashSet<>();
    private final Set<Map.Entry<String, String>> columns = new LinkedHashSet<>();
    private int position;
    private String token = "";

    private Expression(String text) {
        this.text = text;
    }

    static boolean occursIn(String text) {
        return text.contains("${") || text.contains("#{");
    }

    /** Whether the text is one expression and nothing else, so that its value keeps its type. */
    static boolean isWhole(String text) {
        return text.startsWith("${") && text.endsWith("}") && text.indexOf("${", 1) < 0;
    }

    /** @throws InputException with the cause and the way out */
    static Expression parse(String text) {
        if (text.contains("#{") || text.contains("\\$")) {
            throw new InputException("write an expression as ${…}, with no # and no backslash before it");
        }
        Expression expression = new Expression(text);
        for (int start = text.indexOf("${"); start >= 0; start = text.indexOf("${", expression.position)) {
            expression.position = start + 2;
            expression.advance(start);
            expression.choice(start);
            expression.expect("}");
        }
        return expression;
    }

    /** The same, for text that may have been refused already. */
    static Optional<Expression> tryParse(String text) {
        try {
            return Optional.of(parse(text));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Refuses what cannot be a variable's name. */
    static void checkName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new InputException(Spelling.quote(name)
                    + " cannot name a variable; use letters and digits with a letter first, such as basePressure");
        }
        if (Stream.of(RESERVED, LITERALS, UNARY, LOGICAL, NUMERIC).anyMatch(words -> words.contains(name))) {
            throw new InputException(
                    Spelling.quote(name) + " is the engine's own word; use a variable of another name");
        }
    }

    Set<String> variables() {
        return variables;
    }

    /** The variables that are compared by size, or computed with. */
    Set<String> numbers() {
        return numbers;
    }

    /** Each {@code result.column}. */
    Set<Map.Entry<String, String>> columns() {
        return columns;
    }

    private void choice(int start) {
        String left = operand(start);
        while (LOGICAL.contains(token) || NUMERIC.contains(token)) {
            boolean numeric = NUMERIC.contains(token);
            advance(start);
            String right = operand(start);
            if (numeric) {
                useAsNumber(left);
                useAsNumber(right);
            }
            left = right;
        }
        if (token.equals("?")) {
            advance(start);
            choice(start);
            expect(":");
            advance(start);
            choice(start);
        }
    }

    /** Returns the operand if it is a lone variable or literal, and otherwise the empty string. */
    private String operand(int start) {
        String first = token;
        if (!first.equals("(") && !UNARY.contains(first) && !first.matches("(?s)['\"\\w].*")) {
            throw unexpected("a variable or a value");
        }
        advance(start);
        if (UNARY.contains(first)) {
            operand(start);
            return "";
        }
        String lone = first;
        if (first.equals("(")) {
            choice(start);
            expect(")");
            advance(start);
            lone = "";
        } else if (first.matches("[A-Za-z_]\\w*") && !LITERALS.contains(first) && !token.equals("(")) {
            checkName(first);
            variables.add(first);
            if (token.equals(".")) {
                advance(start);
                checkName(token);
                columns.add(Map.entry(first, token));
                advance(start);
                lone = "";
            }
        }
        if (token.equals("(") || token.equals(".")) {
            throw new InputException(Spelling.quote(text)
                    + " calls a method or looks into an object, which could run code; use variables and operators");
        }
        return lone;
    }

    private void useAsNumber(String operand) {
        if (operand.startsWith("'") || operand.startsWith("\"")) {
            throw new InputException(Spelling.quote(text) + " treats the text " + operand
                    + " as a number; let a step compare quantities, and ask for its verdict");
        }
        if (variables.contains(operand)) {
            numbers.add(operand);
        }
    }

    private void advance(int start) {
        Matcher next = TOKEN.matcher(text).region(position, text.length());
        if (!next.lookingAt()) {
            String rest = text.substring(position).strip();
            throw new InputException(Spelling.quote(text)
                    + (rest.isEmpty()
                            ? " is not finished; close it with }"
                            : " cannot have " + Spelling.quote(rest.substring(0, 1))
                                    + "; use variables, values and operators such as == and &&"));
        }
        if (next.end() - start > LONGEST) {
            throw new InputException("an expression may have " + LONGEST + " characters; use a decision table");
        }
        token = next.group(1);
        position = next.end();
    }

    private void expect(String wanted) {
        if (!token.equals(wanted)) {
            throw unexpected(wanted);
        }
    }

    private InputException unexpected(String wanted) {
        return new InputException(
                Spelling.quote(text) + " has " + Spelling.quote(token) + " where " + wanted + " belongs");
    }
}
