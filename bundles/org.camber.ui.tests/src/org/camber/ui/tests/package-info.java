/** Tests that drive the running workbench, with real keys and clicks. */
package org.camber.ui.tests;
