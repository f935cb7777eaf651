/** Opening, importing, generating, saving and recovering instances. */
package org.greedyscope.ui.files;
