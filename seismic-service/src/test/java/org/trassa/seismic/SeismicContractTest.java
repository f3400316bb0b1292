package org.trassa.seismic;

import org.trassa.model.Domain;
import org.trassa.testing.ServiceContract;

class SeismicContractTest extends ServiceContract {
    SeismicContractTest() {
        super(Domain.SEISMIC);
    }

    @Override
    protected int shakes(String kind) {
        return kind.equals("seismic.nonlinear-pipe") ? 10 : super.shakes(kind);
    }
}
