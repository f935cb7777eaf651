/** Many runs at once: the ε sweep, the comparison, the search for hard instances, and the tables that they yield. */
package org.greedyscope.study;
