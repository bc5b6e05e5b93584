// Linking invokedynamic sites would cost every run of Analab time at start-up.
configuration.optimizationOptions.indy = false
