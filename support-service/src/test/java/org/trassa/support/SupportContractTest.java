package org.trassa.support;

import org.trassa.model.Domain;
import org.trassa.testing.ServiceContract;

class SupportContractTest extends ServiceContract {
    SupportContractTest() {
        super(Domain.SUPPORT);
    }
}
