namespace Trame.Testing.Devices.Slaves;

/// <summary>Something that the master sent.</summary>
internal abstract record Message(Mode Mode);
