package org.camber.doe.shared;

import org.camber.core.design.DesignKind;

/**
 * A kind of design that is worked out from runs that were made, and so needs some. Its runs form a block of their own. It places
 * its centre points itself, in the middle of those runs.
 */
public interface FollowUpKind extends DesignKind {}
