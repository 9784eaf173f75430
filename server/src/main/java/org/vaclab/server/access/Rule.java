package org.vaclab.server.access;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/**
 * Opens routes to roles.
 *
 * @param paths Spring path patterns: {@code *} is one segment, and a final {@code **} any number
 */
record Rule(HttpMethod method, List<PathPattern> paths, Set<Role> roles) {
    static final Set<Role> PEOPLE = Role.ofPeople();
    /** Those who carry out and sign the laboratory's work. */
    static final Set<Role> STAFF = Set.of(Role.OPERATOR, Role.QUALITY_MANAGER);
    /** Those who may look into the engine. */
    static final Set<Role> OVERSEERS = Set.of(Role.QUALITY_MANAGER, Role.AUDITOR, Role.ADMINISTRATOR);

    static Rule get(Set<Role> roles, String... paths) {
        return of(HttpMethod.GET, roles, paths);
    }

    static Rule post(Set<Role> roles, String... paths) {
        return of(HttpMethod.POST, roles, paths);
    }

    static Rule of(HttpMethod method, Set<Role> roles, String... paths) {
        return new Rule(
                method,
                Stream.of(paths).map(PathPatternParser.defaultInstance::parse).toList(),
                roles);
    }

    boolean covers(HttpMethod asked, PathContainer path) {
        return method.equals(asked) && paths.stream().anyMatch(pattern -> pattern.matches(path));
    }

    Rule under(String base) {
        return of(
                method,
                roles,
                paths.stream().map(path -> base + path.getPatternString()).toArray(String[]::new));
    }
}
