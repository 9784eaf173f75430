package org.vaclab.server.access;

import java.util.List;
import java.util.Set;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPatternParser;

/**
 * Opens routes to roles.
 *
 * @param paths Spring path patterns: {@code *} is one segment, and a final {@code **} any number
 */
record Rule(HttpMethod method, List<String> paths, Set<Role> roles) {
    static final Set<Role> PEOPLE = Role.ofPeople();
    /** Those who carry out and sign the laboratory's work. */
    static final Set<Role> STAFF = Set.of(Role.OPERATOR, Role.QUALITY_MANAGER);
    /** Those who may look into the engine. */
    static final Set<Role> OVERSEERS = Set.of(Role.QUALITY_MANAGER, Role.AUDITOR, Role.ADMINISTRATOR);

    static Rule get(Set<Role> roles, String... paths) {
        return new Rule(HttpMethod.GET, List.of(paths), roles);
    }

    static Rule post(Set<Role> roles, String... paths) {
        return new Rule(HttpMethod.POST, List.of(paths), roles);
    }

    boolean covers(HttpMethod asked, String path) {
        PathContainer parsed = PathContainer.parsePath(path);
        return method.equals(asked)
                && paths.stream()
                        .anyMatch(pattern ->
                                PathPatternParser.defaultInstance.parse(pattern).matches(parsed));
    }

    Rule under(String base) {
        return new Rule(method, paths.stream().map(path -> base + path).toList(), roles);
    }
}
