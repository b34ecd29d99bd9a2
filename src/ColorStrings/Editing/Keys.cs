namespace ColorStrings.Terminal;

internal static class Keys
{
    private const ConsoleModifiers AltGr = ConsoleModifiers.Control | ConsoleModifiers.Alt;

    extension(ConsoleKeyInfo key)
    {
        /// <summary>Whether the key types its character. Windows reports AltGr, which many layouts need, as Ctrl and Alt.</summary>
        public bool IsText => !char.IsControl(key.KeyChar) && (key.Modifiers & AltGr) is 0 or AltGr;
    }
}
