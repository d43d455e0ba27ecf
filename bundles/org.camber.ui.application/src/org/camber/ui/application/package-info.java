/** What makes the workbench a product: its window, menus, themes and About box. */
package org.camber.ui.application;
