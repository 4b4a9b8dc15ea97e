@GenerateL10n("messages.properties")
package shop;

import dev.l10ngen.GenerateL10n;
