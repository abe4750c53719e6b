namespace Player;

public sealed record AccessPoint(string Name, int Percent, bool IsLocked);
