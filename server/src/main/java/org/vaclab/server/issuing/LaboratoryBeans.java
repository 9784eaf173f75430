package org.vaclab.server.issuing;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.vaclab.server.DataFolder;
import org.vaclab.server.certificates.Certificates;
import org.vaclab.server.laboratory.Laboratory;
import org.vaclab.server.laboratory.LaboratoryKey;

/** The laboratory's details and key, from the data folder. */
@Configuration(proxyBeanMethods = false)
class LaboratoryBeans {
    @Bean
    Laboratory laboratory(DataFolder data) {
        return Laboratory.load(data.path());
    }

    @Bean
    LaboratoryKey laboratoryKey(DataFolder data) {
        return LaboratoryKey.loadOrCreate(data.path());
    }

    @Bean
    Certificates certificates(Laboratory laboratory) {
        return new Certificates(laboratory);
    }
}
