package org.vaclab.server.issuing;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.vaclab.server.DataFolder;
import org.vaclab.server.certificates.Certificates;
import org.vaclab.server.laboratory.Laboratory;
import org.vaclab.server.laboratory.LaboratoryKey;

/** The laboratory's key and fonts, from the data folder. Its other details are read when they are used. */
@Configuration(proxyBeanMethods = false)
class LaboratoryBeans {

    @Bean
    LaboratoryKey laboratoryKey(DataFolder data) {
        return LaboratoryKey.loadOrCreate(data.path());
    }

    @Bean
    Certificates certificates(DataFolder data) {
        return new Certificates(Laboratory.load(data.path()));
    }
}
