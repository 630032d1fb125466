/** Unicode normalisation would change it. */
export const password = 'ﬁne pässword';

/** Hashes of that password: Django 3.2's `make_password` made the first five. */
export const hashes = {
  pbkdf2: 'pbkdf2_sha256$260000$ap4Gj1ciD5LOjSgE5YGdXp$ArqQLqcV4hjAPhDguUSliGFvX9/2VI7t4mo2MtQ05PE=',
  pbkdf2Sha1: 'pbkdf2_sha1$260000$309FsziogOZeQXjeZGUjLx$WamyfPfz3U1bc9Gw7KclUXlrRLw=',
  argon2: 'argon2$argon2id$v=19$m=102400,t=2,p=8$U0hNM2d2THkzTVB2dm91bWFFUVRCOQ$cC9887dp3IIMiOCePWjgBA',
  bcryptSha256: 'bcrypt_sha256$$2b$12$WdBlIPg9O.pKBbmrmT.WI.GoSY5a5ywwF.LYLwyPdeKt7yrUTR4oW',
  djangoBcrypt: 'bcrypt$$2b$12$hydq7d9LkUmS8c9KpW/n2.u2y.ydKNqi8pnniaZU71R3rhm3aWlBu',
  // Python's hashlib, in the layout of Django 4.
  scrypt:
    'scrypt$16384$seasalt$8$1$OFN5hYbM/4LU+KdiHW8PKdeA/dUxhlPkbqEKf1PKRhiB9ZeRvJxNREaJjxrwnStOMMSdWhaEcGqRSttecXr33w==',
  // Python's bcrypt and libxcrypt, with the prefixes that Devise and Laravel use.
  bcrypt2a: '$2a$04$ci1SGNkm11hbToaO952kYORqYX0LiLoVYf3qLgUi7blp8zoUN0d72',
  bcrypt2y: '$2y$04$abcdefghijklmnopqrstuuzVc7wI374VOFCMJRa5JP9ZlLJf/KQN.',
  bareArgon2: '$argon2id$v=19$m=102400,t=2,p=8$U0hNM2d2THkzTVB2dm91bWFFUVRCOQ$cC9887dp3IIMiOCePWjgBA',
};
