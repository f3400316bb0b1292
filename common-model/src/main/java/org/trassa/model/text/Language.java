package org.trassa.model.text;

/** The languages of reports and forms. Messages on the wire are English. */
public enum Language {
    EN,
    RU
}
