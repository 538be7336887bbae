/* Go's runtime asks bcryptprimitives.dll for random bytes, and Wine 8 has no such library.
   This one serves the Wine trial, and is in no package. */
#include <windows.h>
#include <ntsecapi.h>

__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE bytes, SIZE_T count)
{
	return count <= MAXDWORD && RtlGenRandom(bytes, (ULONG)count);
}
