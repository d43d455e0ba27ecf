/** The workbench's frame: perspectives, welcome page, Project Explorer and preferences. */
package org.camber.ui;
