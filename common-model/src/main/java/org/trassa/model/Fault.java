package org.trassa.model;

/** One thing that is wrong: where in the case, of what sort, and how to mend it. */
public record Fault(String path, FaultCode code, String message) {}
