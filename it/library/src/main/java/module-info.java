module com.example {
    requires dev.commonground;
}
