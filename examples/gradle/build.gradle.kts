plugins {
    kotlin("jvm") version "2.4.21"
    application
}

repositories {
    mavenLocal { content { includeGroup("org.exponentiality") } }
    mavenCentral()
}

dependencies {
    implementation(platform("org.exponentiality:exponentiality-bom:0.2.0"))
    implementation("org.exponentiality:exponentiality-tests-classical")
    implementation("org.exponentiality:exponentiality-kotlin")
}

application {
    mainClass = "PumpsKt"
}
