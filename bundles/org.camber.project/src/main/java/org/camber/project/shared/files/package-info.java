/** A project on disk: tables, rules, recipes and results that refer to each other by relative path. */
package org.camber.project.shared.files;
