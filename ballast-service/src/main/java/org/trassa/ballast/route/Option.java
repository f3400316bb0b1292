package org.trassa.ballast.route;

/** What one method comes to on one section. */
sealed interface Option permits Design, Exclusion {}
