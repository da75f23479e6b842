package dev.commonground.value;

/** A value or condition that its attribute cannot have. Whoever catches it knows the place. */
public final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String title;
    private final String advice;

    public BadValue(String title, String advice) {
        super(title, null, false, false);
        this.title = title;
        this.advice = advice;
    }

    public String title() {
        return title;
    }

    public String advice() {
        return advice;
    }
}
