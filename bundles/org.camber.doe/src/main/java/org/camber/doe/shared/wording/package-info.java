/** How designs, best settings, process windows and next runs are judged and worded, for all fronts alike. */
package org.camber.doe.shared.wording;
