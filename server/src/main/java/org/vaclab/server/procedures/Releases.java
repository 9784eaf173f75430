package org.vaclab.server.procedures;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.camunda.bpm.engine.RepositoryService;
import org.camunda.bpm.engine.repository.Deployment;
import org.camunda.bpm.engine.repository.DeploymentBuilder;
import org.camunda.bpm.engine.repository.ProcessDefinition;
import org.springframework.stereotype.Component;
import org.vaclab.processes.ShippedFiles;

/**
 * The sets of procedure files in the engine. All diagrams, tables and forms are deployed together, so a run that keeps
 * its deployment keeps the version of every file.
 */
@Component
public class Releases {
    private static final String NAME = "procedures";
    private static final String TRIAL = "trial";

    private final RepositoryService repository;
    private final Map<String, Release> loaded = new ConcurrentHashMap<>();

    Releases(RepositoryService repository) {
        this.repository = repository;
        deploy(repository.createDeployment().name(NAME).enableDuplicateFiltering(false), ShippedFiles.all());
    }

    /** The current files with some replaced, for a simulated run. It never becomes the current release. */
    public Release trial(Map<String, byte[]> overrides) {
        Map<String, byte[]> files = new TreeMap<>(current().files());
        files.putAll(overrides);
        return of(deploy(repository.createDeployment().name(TRIAL), files));
    }

    private static String deploy(DeploymentBuilder deployment, Map<String, byte[]> files) {
        files.forEach((name, bytes) -> deployment.addInputStream(name, new ByteArrayInputStream(bytes)));
        return deployment.deploy().getId();
    }

    /** The release that new runs use. */
    public Release current() {
        List<Deployment> all = all();
        return of(all.get(all.size() - 1).getId());
    }

    /** The release that a run began with. */
    public Release of(String deploymentId) {
        return loaded.computeIfAbsent(deploymentId, this::load);
    }

    /** A file's version: 1 for its first content, and one more for each change up to this release. */
    public int version(Release release, String file) {
        int version = 0;
        byte[] before = null;
        for (Deployment deployment : all()) {
            byte[] content = of(deployment.getId()).files().get(file);
            if (content != null && !Arrays.equals(content, before)) {
                version++;
                before = content;
            }
            if (deployment.getId().equals(release.deploymentId())) {
                break;
            }
        }
        return version;
    }

    private List<Deployment> all() {
        return repository
                .createDeploymentQuery()
                .deploymentName(NAME)
                .orderByDeploymentTime()
                .asc()
                .list();
    }

    private Release load(String deploymentId) {
        Map<String, byte[]> files = new TreeMap<>();
        repository.getDeploymentResources(deploymentId).forEach(file -> files.put(file.getName(), file.getBytes()));
        List<ProcessDefinition> definitions = repository
                .createProcessDefinitionQuery()
                .deploymentId(deploymentId)
                .list();
        return new Release(deploymentId, files, definitions, repository);
    }
}
