namespace Trame.Links.Rfc2217;

/// <summary>The commands of RFC 2217, as a client numbers them. A server adds 100.</summary>
internal enum ComPortCommand
{
    SetBaudRate = 1,
    SetDataSize = 2,
    SetParity = 3,
    SetStopSize = 4,
    SetControl = 5,
    NotifyLineState = 6,
    SuspendFlow = 8,
    ResumeFlow = 9,
    SetLineStateMask = 10,
}
