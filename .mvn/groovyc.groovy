// Linking invokedynamic sites would cost every run of Analab time at start-up.
// The plugin turns them on after reading this file, so they are turned off during the compilation.
withConfig(configuration) {
    inline(phase: 'CONVERSION') { source, context, type ->
        source.configuration.optimizationOptions.indy = false
    }
}
