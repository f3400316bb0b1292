package org.trassa.ballast;

import org.trassa.model.Domain;
import org.trassa.testing.ServiceContract;

class BallastContractTest extends ServiceContract {
    BallastContractTest() {
        super(Domain.BALLAST);
    }
}
