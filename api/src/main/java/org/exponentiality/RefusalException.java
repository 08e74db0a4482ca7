package org.exponentiality;

/** A refusal that an option may settle. Its notice holds the reason and the remedies as data. */
public final class RefusalException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final Notice notice;

    /** Refuses for the reason that the notice gives. */
    public RefusalException(Notice notice) {
        super(notice.getMessage());
        this.notice = notice;
    }

    /** Returns the reason. */
    public Notice getNotice() {
        return notice;
    }
}
