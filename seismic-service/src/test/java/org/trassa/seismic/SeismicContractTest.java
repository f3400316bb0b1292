package org.trassa.seismic;

import org.trassa.model.Domain;
import org.trassa.testing.ServiceContract;

class SeismicContractTest extends ServiceContract {
    SeismicContractTest() {
        super(Domain.SEISMIC);
    }
}
