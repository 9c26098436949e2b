dev.sconce.showcase.internal.RpnApp
dev.sconce.showcase.internal.DropBoxApp
dev.sconce.showcase.internal.ScientificApp
dev.sconce.showcase.internal.admin.AdminApp
