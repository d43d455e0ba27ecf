/** What plug-ins add to Camber, and the command line that has it. Nothing here needs a workspace. */
package org.camber.platform.plugins;
