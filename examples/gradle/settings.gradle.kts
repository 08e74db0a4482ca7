pluginManagement {
    repositories {
        mavenCentral()
    }
}

rootProject.name = "pumps"
